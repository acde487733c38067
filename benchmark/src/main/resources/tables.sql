create table rt (
    utc timestamp, ept timestamp, pnode bigint, name text, voltage text, equipment text, type text, zone text,
    energy decimal(18, 6), total decimal(18, 6), congestion decimal(18, 6), loss decimal(18, 6),
    is_current boolean, version integer, primary key (pnode, utc, version));
create table da (
    utc timestamp, ept timestamp, pnode bigint, name text, voltage text, equipment text, type text, zone text,
    energy decimal(18, 6), total decimal(18, 6), congestion decimal(18, 6), loss decimal(18, 6),
    is_current boolean, version integer, primary key (pnode, utc, version));
create table meter (
    resource text, starts timestamptz, ends timestamptz, mw decimal(12, 3), primary key (resource, starts));
create table awards (
    resource text, starts timestamptz, ends timestamptz, mw decimal(12, 3), primary key (resource, starts));
create table offers (
    resource text, starts timestamptz, ends timestamptz, status text, mode text, eco_min decimal(12, 3),
    eco_max decimal(12, 3), mw1 decimal(12, 3), price1 decimal(12, 2), mw2 decimal(12, 3), price2 decimal(12, 2),
    mw3 decimal(12, 3), price3 decimal(12, 2), primary key (resource, starts));
create table nodes (resource text primary key, pnode bigint);
