-- The last position in the log that the brokers have acknowledged, for each topic.
create table kafka_cursor (
    topic    text primary key,
    position bigint not null
);
