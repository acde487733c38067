-- Twelve times each resource-day's six energy charges, unrounded. The caller divides and rounds, exactly.
select m.resource, cast(rt.ept as date) as operating_day,
       -sum(a.mw * da.energy), -sum((m.mw - a.mw) * rt.energy),
       -sum(a.mw * da.congestion), -sum((m.mw - a.mw) * rt.congestion),
       -sum(a.mw * da.loss), -sum((m.mw - a.mw) * rt.loss)
from meter m
join nodes n on n.resource = m.resource
join rt on rt.pnode = n.pnode and rt.utc = m.starts at time zone 'UTC' and rt.is_current
join awards a on a.resource = m.resource and a.starts = date_trunc('hour', m.starts)
join da on da.pnode = n.pnode and da.utc = date_trunc('hour', rt.utc) and da.is_current
group by 1, 2
