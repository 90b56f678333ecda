-- JSON is kept as text: jsonb would reorder a table's columns.

create table model (
    id               text primary key,
    title            text not null,
    service          text not null,
    parameter_schema text not null,
    details          text not null
);

create table worker (
    id      uuid primary key,
    models  text[] not null,
    seen_at timestamptz not null
);

-- Ids are UUIDs of version 7, so they sort by time of submission.
create table run (
    id                   uuid primary key,
    model                text not null,
    label                text,
    state                text not null check (state in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    request              text not null,
    idempotency_key      text,
    parameters           text not null,
    progress             double precision not null,
    error                text,
    attempts             uuid[] not null,
    build_version        text,
    build_commit         text,
    compute_milliseconds double precision,
    submitted_at         timestamptz not null,
    started_at           timestamptz,
    finished_at          timestamptz
);
create unique index run_by_idempotency_key on run (idempotency_key) where idempotency_key is not null;
create index run_by_model on run (model, id);
create index run_by_state on run (state, id);
create index run_by_label on run (label, id) where label is not null;

create table run_result (
    run_id uuid primary key references run on delete cascade,
    body   text not null
);

create table outbox (
    id          bigint generated always as identity primary key,
    topic       text not null,
    message_key text not null,
    event_type  text,
    payload     text not null,
    created_at  timestamptz not null
);
-- A row lives for milliseconds, so compressing it gains nothing.
alter table outbox alter column payload set storage external;

-- Every gateway listens, so any of them can answer a wait or relay a message.
create function notify_run_changed() returns trigger language plpgsql as $$
begin
    perform pg_notify('run_changed', old.id || ' ' || coalesce(new.state, 'DELETED'));
    return null;
end $$;
create trigger run_changed after update or delete on run for each row execute function notify_run_changed();

create function notify_outbox_filled() returns trigger language plpgsql as $$
begin
    perform pg_notify('outbox_filled', '');
    return null;
end $$;
create trigger outbox_filled after insert on outbox for each statement execute function notify_outbox_filled();
