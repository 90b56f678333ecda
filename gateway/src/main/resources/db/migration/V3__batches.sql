-- An ensemble, a sweep or a sensitivity analysis, as submitted.
alter table run add column batch_kind text check (batch_kind in ('ENSEMBLE', 'SWEEP', 'SENSITIVITY')), add column batch text;

create table split_run (
    run_id          uuid primary key references run on delete cascade,
    job             text not null,
    attempt         uuid not null,
    lanes           text[] not null,
    shards          integer not null,
    shards_released integer not null,
    runs            integer not null,
    runs_done       integer not null,
    milliseconds    double precision not null
);

-- No foreign key: a shard is written before its run is locked, so that many can be written at once.
create table shard (
    run_id   uuid not null,
    position integer not null,
    bytes    bytea not null,
    primary key (run_id, position)
);
alter table shard alter column bytes set storage external;
