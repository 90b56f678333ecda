-- Datasets that came from the same bytes and options share their parts.
alter table dataset
    -- The id under which its parts were stored, if not its own. That dataset may have been deleted since.
    add column parts_of    uuid,
    -- A checksum of the file, its options and the build that read it.
    add column fingerprint text,
    -- What the typed table of an upload takes. It counts against the quota, as uploaded_bytes does.
    add column table_bytes bigint not null default 0;
create index dataset_by_parts on dataset (coalesce(parts_of, id));
create index dataset_by_fingerprint on dataset (owner, fingerprint) where fingerprint is not null;

update dataset set table_bytes =
    (select coalesce(sum(octet_length(bytes)), 0) from dataset_part where dataset_id = dataset.id and kind = 'TABLE')
where uploaded_bytes > 0;

alter table dataset_part drop constraint dataset_part_dataset_id_fkey;
alter table dataset_part rename to stored_part;

-- Each dataset's parts, shared or not. Earlier gateways, which work on during an upgrade, read and write through it.
create view dataset_part as
select d.id as dataset_id, p.kind, p.position, p.bytes
from dataset d join stored_part p on p.dataset_id = coalesce(d.parts_of, d.id);
create rule store_part as on insert to dataset_part
do instead insert into stored_part values (new.dataset_id, new.kind, new.position, new.bytes);

create function delete_unused_parts() returns trigger language plpgsql set search_path from current as $$
declare
    parts uuid := coalesce(old.parts_of, old.id);
begin
    -- Without the lock, two deletions at once would each see the other's dataset, and leave the parts for ever.
    perform pg_advisory_xact_lock(hashtextextended(parts::text, 0));
    delete from stored_part
    where dataset_id = parts and not exists (select from dataset where coalesce(parts_of, id) = parts);
    return null;
end
$$;
create trigger delete_unused_parts after delete on dataset for each row execute function delete_unused_parts();
