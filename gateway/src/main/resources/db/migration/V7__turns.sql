-- Each step of a run that is ready and not yet done. Only some of a user's jobs are in Kafka at a time.
create table job (
    run_id  uuid not null references run on delete cascade,
    step    integer not null,
    place   bigint generated always as identity,
    queue   text not null,
    owner   text not null,
    payload text not null,
    trace   text,
    -- The partition that it was sent to, and when; null while it waits for its turn.
    lane    integer,
    sent_at timestamptz,
    primary key (run_id, step)
);

create index job_waiting on job (queue, owner, place) where lane is null;
create index job_sent on job (queue, owner, lane) where lane is not null;

-- Runs that waited for another, which has now ended. No foreign key, so that adding one locks no run.
create table due_run (
    id     bigint generated always as identity primary key,
    run_id uuid not null,
    owner  text not null
);

create index due_run_by_owner on due_run (owner, id);

-- 0 for a worker of an earlier release, which does not tell.
alter table worker add column jobs_at_once integer not null default 0;

-- A model that no worker has any more is retired, not deleted: the charts of its runs need its description.
alter table model
    add column retired    boolean not null default false,
    add column offered_at timestamptz not null default now();
