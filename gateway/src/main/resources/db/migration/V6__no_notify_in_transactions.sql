-- A transaction that notifies holds one lock, the same for all, until its commit is on disk. So the gateways notify
-- each other after they have committed. They keep the channel run_changed and its payload, for earlier gateways.
drop function notify_run_changed, notify_outbox_filled cascade;
