package org.gham.cli.broker;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real one-node Kafka on loopback with Gham's topics, as a process of its own. */
public final class Broker {

    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private Broker() {}

    /** Takes the folder for its data, its port, the id of the process with which it is to end, and its cluster's id. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows the exit.
    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        if (!Files.exists(folder.resolve("meta.properties"))) {
            format(folder, args[3]);
        }
        KafkaRaftServer server = new KafkaRaftServer(
                KafkaConfig.fromProps(settings(folder, Integer.parseInt(args[1])), false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        ProcessHandle.of(Long.parseLong(args[2])).orElseThrow().onExit().thenRun(() -> System.exit(0));
        try {
            server.startup();
            Cluster.prepare("127.0.0.1:" + args[1], Duration.ofMinutes(2));
        } catch (RuntimeException e) {
            System.err.println("Kafka could not start: " + e);
            Runtime.getRuntime().halt(1);
        }
        server.awaitShutdown();
    }

    private static void format(Path folder, String cluster) throws Exception {
        new Formatter()
                .setNodeId(NODE)
                .setClusterId(cluster)
                .setControllerListenerName(CONTROLLER)
                .setMetadataLogDirectory(folder.toString())
                .setDirectories(List.of(folder.toString()))
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .run();
    }

    private static Properties settings(Path folder, int port) throws IOException {
        String controller;
        // Only the node itself talks to its controller, so that port may change from one start to the next.
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            controller = "127.0.0.1:" + free.getLocalPort();
        }
        Properties settings = new Properties();
        try (var defaults = Broker.class.getResourceAsStream("broker.properties")) {
            settings.load(defaults);
        }
        settings.put("node.id", Integer.toString(NODE));
        settings.put("log.dirs", folder.toString());
        settings.put("listeners", "PLAINTEXT://127.0.0.1:" + port + "," + CONTROLLER + "://" + controller);
        settings.put("controller.listener.names", CONTROLLER);
        settings.put("controller.quorum.voters", NODE + "@" + controller);
        return settings;
    }
}
