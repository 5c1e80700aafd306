package org.gham.cli.up;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.gham.cli.Failure;
import org.gham.cli.broker.Broker;
import org.gham.cli.broker.Cluster;
import org.gham.cli.client.Client;
import org.gham.schemas.Service;

/** A broker and the four services, each in its own process. It is closed, at the latest, when this process ends. */
public final class LocalSystem implements AutoCloseable {

    public static final int PARTITIONS = 3;

    /** Five processes share a few cores: the quick compiler and the simplest collector leave them the most. */
    private static final List<String> JAVA_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xms192m",
            "-Xmn96m",
            "-Xmx1g",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dfile.encoding=UTF-8");

    private static final Duration LONGEST_START = Duration.ofMinutes(15);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

    private final Layout layout;
    private final Consumer<String> notices;
    private final FileChannel lock;
    private final String token;
    private final List<Child> brokers = new CopyOnWriteArrayList<>();
    private final List<Child> services = new CopyOnWriteArrayList<>();
    private boolean closed;

    private LocalSystem(Layout layout, Consumer<String> notices) throws IOException {
        this.layout = layout;
        this.notices = notices;
        lock = layout.folder().lock();
        token = layout.folder().tokenMadeIfNeeded();
    }

    /** Returns once every service is ready. A process that dies later is told of in a line to {@code notices}. */
    public static LocalSystem start(Layout layout, Consumer<String> notices) throws InterruptedException {
        layout.checkPorts();
        try {
            LocalSystem system = new LocalSystem(layout, notices);
            Runtime.getRuntime().addShutdownHook(new Thread(system::close));
            try {
                system.launch();
                return system;
            } catch (IOException | InterruptedException | RuntimeException e) {
                system.close();
                throw e;
            }
        } catch (IOException e) {
            String cause =
                    e instanceof FileSystemException file ? file.getFile() + " cannot be written" : e.getMessage();
            throw new Failure("cannot use " + layout.folder().path() + ": " + cause, e);
        }
    }

    /** The options of each process: Gham's own, then any in {@code GHAM_SERVICE_JAVA_OPTIONS}. */
    public static List<String> javaOptions() {
        List<String> options = new ArrayList<>(JAVA_OPTIONS);
        Arrays.stream(System.getenv()
                        .getOrDefault("GHAM_SERVICE_JAVA_OPTIONS", "")
                        .split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(options::add);
        return options;
    }

    public Layout layout() {
        return layout;
    }

    public Client client() {
        return new Client(layout.url(Service.REPORT), token);
    }

    private void launch() throws IOException, InterruptedException {
        if (layout.outsideKafka() == null) {
            start(brokers, "kafka", brokerArguments());
            awaitListening();
        }
        String cluster = Cluster.prepare(
                layout.bootstrapServers(), PARTITIONS, Duration.ofSeconds(layout.outsideKafka() == null ? 120 : 15));
        for (Service service : List.of(Service.INGEST, Service.MODEL, Service.STATS)) {
            start(services, service.key(), arguments(service, cluster));
        }
        // A caller takes the report service's first answer to mean that it may write.
        await(() -> Client.listens(layout.port(Service.INGEST)));
        start(services, Service.REPORT.key(), arguments(Service.REPORT, cluster));
        for (Service service : Service.values()) {
            await(() -> Client.isReady(layout.url(service)));
        }
    }

    private void awaitListening() throws InterruptedException {
        await(() -> Client.listens(layout.kafkaPort()));
    }

    private List<String> brokerArguments() {
        return List.of(
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                Installation.cli().toString(),
                Broker.class.getName(),
                layout.folder().kafka().toString(),
                Integer.toString(layout.kafkaPort()),
                Long.toString(ProcessHandle.current().pid()));
    }

    private List<String> arguments(Service service, String cluster) {
        return List.of(
                "-Dquarkus.http.host=127.0.0.1",
                "-Dquarkus.http.port=" + layout.port(service),
                "-Dkafka.bootstrap.servers=" + layout.bootstrapServers(),
                "-Dkafka-streams.state.dir=" + layout.folder().state(cluster),
                "-Dgham.instance=local",
                "-Dgham.inbox.folder=" + layout.folder().path().resolve("inbox"),
                "-Dgham.inbox.quiet=" + System.getenv().getOrDefault("GHAM_INBOX_QUIET", "3s"),
                "-Dgham.parent=" + ProcessHandle.current().pid(),
                "-Dgham.ingest-url=" + layout.url(Service.INGEST),
                "-Dgham.report-url=" + layout.url(Service.REPORT),
                "-jar",
                Installation.jar(service).toString());
    }

    private synchronized void start(List<Child> group, String name, List<String> arguments) throws IOException {
        if (closed) {
            throw new Failure("stopped while starting");
        }
        List<String> all = javaOptions();
        all.addAll(arguments);
        // In the environment, since any user can read a command line.
        Child child = new Child(name, all, Map.of("GHAM_TOKEN", token), layout.folder(), notices);
        group.add(child);
        child.start();
    }

    private interface Condition {
        boolean holds() throws InterruptedException;
    }

    private void await(Condition condition) throws InterruptedException {
        long deadline = System.nanoTime() + LONGEST_START.toNanos();
        while (!condition.holds()) {
            for (Child child : children()) {
                if (child.keepsFailing()) {
                    throw new Failure(child.whereToLook());
                }
            }
            if (System.nanoTime() - deadline > 0) {
                throw new Failure("the services did not become ready; see "
                        + layout.folder().path().resolve("logs"));
            }
            Thread.sleep(200);
        }
    }

    private List<Child> children() {
        List<Child> all = new ArrayList<>(brokers);
        all.addAll(services);
        return all;
    }

    /** Stops the services first, so that they can commit and leave their state whole. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        children().forEach(Child::retire);
        try (lock) {
            for (List<Child> group : List.of(services, brokers)) {
                group.forEach(Child::askToStop);
                long deadline = System.nanoTime() + LONGEST_STOP.toNanos();
                for (Child child : group) {
                    child.awaitEnd(deadline);
                }
            }
        } catch (IOException e) {
            notices.accept("could not tidy " + layout.folder().path() + ": " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
