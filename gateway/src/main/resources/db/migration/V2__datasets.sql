create table dataset (
    id          uuid primary key,
    -- A UUID of version 7. The id of a dataset that a model derived comes from its content, and tells no time.
    listed_as   uuid not null unique,
    description text not null
);

-- The original file, and the typed table in the format that the class Block describes, in parts of about a megabyte.
create table dataset_part (
    dataset_id uuid not null references dataset on delete cascade,
    kind       text not null check (kind in ('ORIGINAL', 'TABLE')),
    position   integer not null,
    bytes      bytea not null,
    primary key (dataset_id, kind, position)
);
-- Compressing them would take longer than the rest of an upload.
alter table dataset_part alter column bytes set storage external;

-- What unfinished runs need. A run's rows go when it ends.
create table run_input (
    id         bigint generated always as identity primary key,
    run_id     uuid not null references run on delete cascade,
    dataset_id uuid references dataset,
    source_id  uuid references run,
    check ((dataset_id is null) <> (source_id is null))
);
create index run_input_by_run on run_input (run_id);
create index run_input_by_dataset on run_input (dataset_id) where dataset_id is not null;
create index run_input_by_source on run_input (source_id) where source_id is not null;
