-- What was stored without keys belongs to the user named local.
alter table run
    add column owner   text not null default 'local',
    -- When a job or shard of it last went into the outbox.
    add column sent_at timestamptz,
    -- The W3C traceparent of its submission.
    add column trace   text;

drop index run_by_idempotency_key, run_by_model, run_by_state, run_by_label;
create unique index run_by_idempotency_key on run (owner, idempotency_key) where idempotency_key is not null;
create index run_by_owner on run (owner, id);
create index run_by_model on run (owner, model, id);
create index run_by_state on run (owner, state, id);
create index run_by_model_and_state on run (owner, model, state, id);
create index run_by_label on run (owner, label, id) where label is not null;
create index run_unfinished on run (owner) where finished_at is null;
create index run_by_finish on run (finished_at) where finished_at is not null;

-- The attempts at each step of an unfinished run. One that is not excused counts as lost once its job comes again.
create table attempt (
    run_id  uuid not null references run on delete cascade,
    step    integer not null,
    id      uuid not null,
    excused boolean not null,
    primary key (run_id, step, id)
);

alter table split_run add column builds text[] not null default '{}';

alter table dataset
    add column owner          text not null default 'local',
    add column uploaded_bytes bigint not null default 0,
    add column stored_at      timestamptz not null default now();
update dataset set
    uploaded_bytes = substring(description from '"bytes":(\d+),"sha256"')::bigint,
    stored_at = substring(description from '"uploadedAt":"([^"]+)"}$')::timestamptz;
create index dataset_by_owner on dataset (owner, listed_as);
create index dataset_by_age on dataset (stored_at);

alter table outbox add column trace text;
