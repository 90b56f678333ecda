package org.pigou.gateway;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.pigou.harness.Kafka;
import org.pigou.messages.Topics;
import org.pigou.stack.Broker;
import org.pigou.stack.DataFolder;
import org.pigou.stack.Ports;
import org.pigou.stack.Postgres;

/** A real Kafka and a real PostgreSQL, as pigou up starts them. */
public class Servers implements QuarkusTestResourceLifecycleManager {
    /** Of the queues, which are made beforehand, with another number than the gateway would give them. */
    static final int PARTITIONS = 2;

    private DataFolder data;
    private Broker broker;

    @Override
    public Map<String, String> start() {
        try {
            data = new DataFolder(Files.createTempDirectory("pigou"));
            data.create();
            Postgres postgres = new Postgres(data, Ports.free());
            postgres.server()
                    .redirectErrorStream(true)
                    .redirectOutput(data.log("postgres").toFile())
                    .start();
            int port = Ports.free();
            broker = new Broker(data.root().resolve("kafka"), port, Ports.free());
            Map<String, String> settings = new HashMap<>(postgres.settings());
            settings.put("kafka.bootstrap.servers", Ports.HOST + ":" + port);
            new Kafka(Ports.HOST + ":" + port)
                    .create(Stream.concat(
                                    Topics.shared().stream(), Topics.queues(FakeWorker.SERVICE, PARTITIONS).stream())
                            .toList());
            return settings;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void stop() {
        Postgres.stop(data);
        broker.close();
        try {
            PathUtils.deleteDirectory(data.root());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
