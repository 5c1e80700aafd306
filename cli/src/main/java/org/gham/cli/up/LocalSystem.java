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

/** A broker and the four services, each in its own process. They stop when this process ends. */
public final class LocalSystem implements AutoCloseable {

    /** Five processes share a few cores, so they use the JIT compiler and the collector that cost the least CPU. */
    private static final List<String> JAVA_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xms192m",
            "-Xmn96m",
            "-Xmx1g",
            "-XX:MetaspaceSize=128m",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dfile.encoding=UTF-8");

    private static final Duration START_TIMEOUT = Duration.ofMinutes(15);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(30);

    private final LocalConfig config;
    private final Consumer<String> notices;
    private final FileChannel lock;
    private final String token;
    private final List<SupervisedProcess> brokers = new CopyOnWriteArrayList<>();
    private final List<SupervisedProcess> services = new CopyOnWriteArrayList<>();
    private volatile boolean ready;
    private boolean closed;

    private LocalSystem(LocalConfig config, Consumer<String> notices) throws IOException {
        this.config = config;
        this.notices = notices;
        lock = config.folder().lock();
        token = config.folder().createTokenIfMissing();
    }

    /** Returns once every service is ready. If a process exits later, {@code notices} gets a line about it. */
    public static LocalSystem start(LocalConfig config, Consumer<String> notices) throws InterruptedException {
        config.checkPorts();
        try {
            LocalSystem system = new LocalSystem(config, notices);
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
            throw new Failure("cannot use " + config.folder().path() + ": " + cause, e);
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

    public LocalConfig config() {
        return config;
    }

    public Client client() {
        return new Client(config.url(Service.REPORT), token);
    }

    private void launch() throws IOException, InterruptedException {
        boolean embedded = config.outsideKafka() == null;
        String cluster = embedded
                ? config.folder().clusterId()
                : Cluster.prepare(config.bootstrapServers(), Duration.ofSeconds(15));
        if (embedded) {
            start(brokers, "kafka", brokerArguments(cluster));
        }
        // The services wait for their topics, so they can start beside the broker. All at once would slow it.
        start(services, Service.INGEST.key(), arguments(Service.INGEST, cluster));
        await(() -> !embedded || Client.listens(config.kafkaPort()));
        start(services, Service.MODEL.key(), arguments(Service.MODEL, cluster));
        start(services, Service.STATS.key(), arguments(Service.STATS, cluster));
        // Report starts after ingest, because callers begin to upload as soon as report answers.
        await(() -> Client.listens(config.port(Service.INGEST)));
        start(services, Service.REPORT.key(), arguments(Service.REPORT, cluster));
        for (Service service : Service.values()) {
            await(() -> Client.isReady(config.url(service)));
        }
        ready = true;
    }

    private List<String> brokerArguments(String cluster) {
        return List.of(
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                Installation.cli().toString(),
                Broker.class.getName(),
                config.folder().kafka().toString(),
                Integer.toString(config.kafkaPort()),
                Long.toString(ProcessHandle.current().pid()),
                cluster);
    }

    private List<String> arguments(Service service, String cluster) {
        return List.of(
                "-Dquarkus.http.host=127.0.0.1",
                "-Dquarkus.http.port=" + config.port(service),
                "-Dkafka.bootstrap.servers=" + config.bootstrapServers(),
                "-Dkafka-streams.state.dir=" + config.folder().state(cluster),
                "-Dgham.instance=local",
                "-Dgham.inbox.folder=" + config.folder().path().resolve("inbox"),
                "-Dgham.inbox.quiet=" + System.getenv().getOrDefault("GHAM_INBOX_QUIET", "3s"),
                "-Dgham.parent=" + ProcessHandle.current().pid(),
                "-Dgham.ingest-url=" + config.url(Service.INGEST),
                "-Dgham.report-url=" + config.url(Service.REPORT),
                "-jar",
                Installation.jar(service).toString());
    }

    private synchronized void start(List<SupervisedProcess> group, String name, List<String> arguments)
            throws IOException {
        if (closed) {
            throw new Failure("stopped while starting");
        }
        List<String> all = javaOptions();
        all.addAll(arguments);
        // In the environment, since any user can read a command line.
        SupervisedProcess child =
                new SupervisedProcess(name, all, Map.of("GHAM_TOKEN", token), config.folder(), notices);
        group.add(child);
        child.start();
    }

    private interface Condition {
        boolean holds() throws InterruptedException;
    }

    private void await(Condition condition) throws InterruptedException {
        long deadline = System.nanoTime() + START_TIMEOUT.toNanos();
        while (!condition.holds()) {
            for (SupervisedProcess child : children()) {
                if (child.keepsFailing()) {
                    throw new Failure(child.failureMessage());
                }
            }
            if (System.nanoTime() - deadline > 0) {
                throw new Failure("the services did not become ready; see "
                        + config.folder().path().resolve("logs"));
            }
            Thread.sleep(100);
        }
    }

    private List<SupervisedProcess> children() {
        List<SupervisedProcess> all = new ArrayList<>(brokers);
        all.addAll(services);
        return all;
    }

    /** Stops the services first, so that they can commit and close their state stores. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        children().forEach(SupervisedProcess::disableRestart);
        try (lock) {
            for (List<SupervisedProcess> group : List.of(services, brokers)) {
                group.forEach(SupervisedProcess::askToStop);
                long deadline = System.nanoTime() + STOP_TIMEOUT.toNanos();
                for (SupervisedProcess child : group) {
                    child.awaitExit(deadline, ready);
                }
            }
        } catch (IOException e) {
            notices.accept("could not clean up " + config.folder().path() + ": " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
