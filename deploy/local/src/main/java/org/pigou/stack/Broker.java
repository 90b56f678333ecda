package org.pigou.stack;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A Kafka broker that is its own controller (KRaft), on loopback. */
public final class Broker implements AutoCloseable {
    private final KafkaRaftServer server;

    public Broker(Path folder, int port, int controllerPort) throws Exception {
        if (!Files.exists(folder.resolve("meta.properties"))) {
            new Formatter()
                    .setNodeId(1)
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(folder.toString())
                    .setMetadataLogDirectory(folder.toString())
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        }
        Properties settings = new Properties();
        try (InputStream resource = Broker.class.getResourceAsStream("/broker.properties")) {
            settings.load(resource);
        }
        settings.setProperty("log.dirs", folder.toString());
        settings.setProperty(
                "listeners",
                "PLAINTEXT://" + Ports.HOST + ":" + port + ",CONTROLLER://" + Ports.HOST + ":" + controllerPort);
        settings.setProperty("controller.quorum.voters", "1@" + Ports.HOST + ":" + controllerPort);
        server = new KafkaRaftServer(KafkaConfig.fromProps(settings), Time.SYSTEM);
        server.startup();
    }

    /** Runs a broker, with its data below the working folder. The arguments are its port and the controller's. */
    public static void main(String[] arguments) {
        try {
            // A relative path, because Kafka would split an absolute one that contains a comma.
            Broker broker = new Broker(Path.of("data"), Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]));
            Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
            broker.server.awaitShutdown();
        } catch (Exception e) {
            System.getLogger(Broker.class.getName()).log(System.Logger.Level.ERROR, "Kafka did not start", e);
            // Halt, because the threads of a half-started broker would keep the process alive.
            Runtime.getRuntime().halt(1);
        }
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
