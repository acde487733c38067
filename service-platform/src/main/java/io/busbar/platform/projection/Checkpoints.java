package io.busbar.platform.projection;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.tokenstore.jdbc.TokenSchema;
import org.springframework.jdbc.core.JdbcTemplate;

/** What the database says of one projection's progress, whichever process made it. */
final class Checkpoints {
    private final JdbcTemplate jdbc;
    private final Projection projection;
    private final String schema;

    Checkpoints(JdbcTemplate jdbc, Projection projection) {
        this.jdbc = jdbc;
        this.projection = projection;
        this.schema = projection.service().keyword();
    }

    TokenSchema tokenSchema() {
        return TokenSchema.builder()
                .setTokenTable(schema + ".token")
                .setProcessorNameColumn("processor")
                .setSegmentColumn("segment")
                .setTokenColumn("token")
                .setTokenTypeColumn("token_type")
                .setTimestampColumn("claimed_at")
                .setOwnerColumn("owner")
                .build();
    }

    String processorName(int generation) {
        return projection.name() + "#" + generation;
    }

    void register() {
        jdbc.update(sql("insert into @.projection values (?, 1) on conflict do nothing"), projection.name());
    }

    int generation() {
        return requireNonNull(jdbc.queryForObject(
                sql("select generation from @.projection where name = ?"), Integer.class, projection.name()));
    }

    /** Whether a generation is still the current one. If so, it stays so until the transaction ends. */
    boolean hold(int generation) {
        return !jdbc.queryForList(
                        sql("select from @.projection where name = ? and generation = ? for share"),
                        projection.name(),
                        generation)
                .isEmpty();
    }

    /** The last position that a segment has applied. Nothing else can move it until the transaction ends. */
    long lock(String processor, int segment) {
        return requireNonNull(jdbc.queryForObject(sql("""
                select coalesce((token::json ->> 'globalIndex')::bigint, 0) from @.token
                where processor = ? and segment = ? for update"""), Long.class, processor, segment));
    }

    /** Begins a new generation, once the batches in flight have ended. */
    void reset() {
        jdbc.update(sql("update @.projection set generation = generation + 1 where name = ?"), projection.name());
        // The generation just ended keeps its tokens until the next rebuild: another process may still hold them.
        jdbc.update(
                sql("delete from @.token where split_part(processor, '#', 1) = ? and processor <> ?"),
                projection.name(),
                processorName(generation() - 1));
    }

    /** The last position that every segment has applied. */
    long position() {
        return requireNonNull(jdbc.queryForObject(sql("""
                    select coalesce(min(coalesce((token::json ->> 'globalIndex')::bigint, 0)), 0)
                    from @.token join @.projection on processor = name || '#' || generation where name = ?"""), Long.class, projection.name()));
    }

    Map<Integer, String> owners() {
        return jdbc
                .query(
                        sql("select segment, owner from @.token where processor = ? and owner is not null"),
                        (row, n) -> Map.entry(row.getInt(1), row.getString(2)),
                        processorName(generation()))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private String sql(String text) {
        return text.replace("@", schema);
    }
}
