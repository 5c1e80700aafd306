package org.gham.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.gham.schemas.Service.INGEST;
import static org.gham.schemas.Service.MODEL;
import static org.gham.schemas.Service.REPORT;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.producer.Producer;
import org.gham.avro.SubmissionValue;
import org.gham.schemas.BuiltInRegistry;
import org.gham.schemas.Codec;
import org.gham.schemas.OutsideRegistry;
import org.gham.schemas.Service;
import org.gham.schemas.Topics;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Three brokers and two replicas of each service go through faults under load, and must end with the results of one
 * broker and one replica that had no faults. They start from a backup of that reference run, on more partitions.
 */
@Tag("slow")
class ResilienceIT {

    /** With 0, the short version runs. */
    private static final int ROUNDS = Integer.getInteger("resilience.rounds", 0);

    private static final boolean FULL = ROUNDS > 0;
    private static final int STATIONS = Integer.getInteger("resilience.stations", 6);
    private static final int PARTITIONS = FULL ? 4 : 3;
    private static final int STAGES = 3 * Math.max(1, ROUNDS);

    private final Workload workload = new Workload(STATIONS, STAGES);
    private final ExecutorService background = Executors.newCachedThreadPool();
    private final long began = System.nanoTime();
    private Deployment gham;
    private volatile boolean reading = true;

    private interface Fault {
        void inject() throws Exception;
    }

    @AfterEach
    void stop() {
        background.shutdownNow();
        if (gham != null) {
            gham.close();
        }
    }

    @Test
    void faultsUnderLoadLoseAndDuplicateNothing() throws Exception {
        Path folder = Programs.workFolder("resilience");
        SharedDeployment shared = SharedDeployment.get();
        Deployment reference = shared.gham();
        take(reference, workload.beginning());
        Path registry = reference.operatorConfig(
                Map.of("schema.registry.url", shared.registry().url(), "basic.auth.user.info", Apicurio.USER_INFO));
        Archive.gham(folder, "backup", "backup.avro", "--kafka-config", registry)
                .succeeded();
        for (int stage = 0; stage < STAGES; stage++) {
            take(reference, workload.stage(stage));
        }
        reference.settle();
        ResultSnapshot served = ResultSnapshot.served(reference.first(REPORT), workload.stations());
        ResultSnapshot published = ResultSnapshot.published(
                reference, new OutsideRegistry(shared.registry().url(), Apicurio.USER_INFO));
        if (FULL) {
            partitionsAddedInPlaceAreRefused(reference);
        }
        SharedDeployment.stop();
        log("the reference run has " + published.all().size() + " results");

        deploy(folder);
        Future<Integer> reads = background.submit(this::readThroughout);
        try (Producer<String, byte[]> feed = gham.feed()) {
            if (!FULL) {
                shortRound(feed);
            }
            for (int round = 0; round < ROUNDS; round++) {
                round(round, feed);
            }
        }
        reading = false;
        log(reads.get() + " reads were complete");

        for (Replica report : gham.replicas(REPORT)) {
            ResultSnapshot.served(report, workload.stations()).assertSameAs(served);
        }
        ResultSnapshot.published(gham, new BuiltInRegistry()).assertSameAs(published);
        assertThat(submittedByTheFeed()).containsExactlyInAnyOrderElementsOf(workload.fed(STAGES));
        assertThat(gham.committed(Topics.DEAD_LETTERS)).isEmpty();
        if (FULL) {
            withoutKafkaNothingIsAcknowledged();
        }
        gham.assertLogsAreJsonWithoutSecrets();
        assertThat(gham.crashes()).isEmpty();
        assertThat(published.all().keySet().stream()
                        .filter(key -> !key.matches("gham.(estimates|observations|summaries).*")))
                .as("the workload reaches every loop between the services")
                .anyMatch(key -> key.matches("gham.alerts .*SENSOR.*"))
                .anyMatch(key -> key.startsWith("gham.refit-requests"))
                .anyMatch(key -> key.startsWith("gham.donors"));
    }

    /** This breaks the reference deployment, so it is the last thing done there. */
    private static void partitionsAddedInPlaceAreRefused(Deployment reference) throws Exception {
        Jvm stats = reference.first(Service.STATS).jvm();
        stats.kill();
        try (Admin admin = reference.brokers().admin()) {
            admin.createPartitions(Map.of(Topics.ERRORS.name(), NewPartitions.increaseTo(3)))
                    .all()
                    .get();
        }

        stats.start();

        await().atMost(Deployment.TIMEOUT).until(stats::hasDied);
        assertThat(stats.log()).contains("gham.errors has 3 partitions and gham.stations has 2");
    }

    /** On the overlay for an existing Kafka, where the services make their own topics. */
    private void deploy(Path folder) throws Exception {
        Brokers brokers = new Brokers(folder, 3);
        brokers.createUsers(Arrays.stream(Service.values())
                .map(service -> Brokers.right(service.group(), "Create", "topic", "gham.", true))
                .toList());
        gham = new Deployment(
                folder,
                "existing-kafka",
                brokers,
                2,
                List.of(
                        "-Dgham.topics.partitions=" + PARTITIONS,
                        // Kafka's 45 s would only make the test longer.
                        "-Dkafka-streams.main.consumer.session.timeout.ms=8000",
                        "-Dkafka-streams.main.consumer.heartbeat.interval.ms=1000"));
        gham.awaitReady();
        log("eight replicas are ready");
        Path config = gham.operatorConfig(Map.of());
        Archive.gham(folder, "restore", "backup.avro", "--kafka-config", config).succeeded();
        if (FULL) {
            assertThat(Archive.gham(folder, "restore", "backup.avro", "--kafka-config", config)
                            .output())
                    .contains("already holds records");
        }
        gham.settle();
        for (Replica replica : gham.replicas()) {
            Path tasks =
                    replica.volume().resolve("state").resolve(replica.service().group());
            gham.until(
                    replica + " holds every task, active or standing by",
                    () -> IntStream.range(0, PARTITIONS).allMatch(task -> Files.exists(tasks.resolve("0_" + task))));
        }
        log("the backup is restored");
    }

    /** The same faults, without waiting for recovery between them. */
    private void shortRound(Producer<String, byte[]> feed) throws Exception {
        underLoad(0, feed, gham.brokers().node(0)::kill);
        underLoad(
                1,
                feed,
                () -> Arrays.stream(Service.values())
                        .forEach(service -> gham.first(service).jvm().kill()));
        underLoad(2, feed, () -> {
            for (Replica replica : List.of(gham.first(MODEL), gham.first(REPORT))) {
                FileUtils.deleteDirectory(replica.volume().toFile());
                replica.jvm().start();
            }
        });
        gham.awaitReady();
        gham.settle();
        log("a broker and a replica of each service were killed, and state folders were deleted");
    }

    private void round(int round, Producer<String, byte[]> feed) throws Exception {
        Jvm broker = gham.brokers().node(round % 3);
        underLoad(3 * round, feed, broker::kill);
        broker.start();
        log("a broker was killed");

        List<Replica> killed = Arrays.stream(Service.values())
                .map(service -> gham.replicas(service).get(round % 2))
                .toList();
        underLoad(
                3 * round + 1,
                feed,
                () -> killed.forEach(replica -> replica.jvm().kill()));
        log("a replica of each service was killed, and the others took over");

        // With both copies gone, Kafka alone has these two services' state.
        List<Replica> wiped = new ArrayList<>(gham.replicas(round % 2 == 0 ? MODEL : INGEST));
        wiped.addAll(gham.replicas(round % 2 == 0 ? REPORT : Service.STATS));
        underLoad(3 * round + 2, feed, () -> {
            for (Replica replica : wiped) {
                replica.jvm().kill();
                assertThat(replica.volume().resolve("state")).isNotEmptyDirectory();
                FileUtils.deleteDirectory(replica.volume().toFile());
            }
            for (Replica replica : gham.replicas()) {
                if (!replica.jvm().shouldRun()) {
                    replica.jvm().start();
                }
            }
            awaitAliveButNotReady(wiped);
        });
        awaitReplicasInSync();
        log("state folders were deleted");
    }

    /** Injects the fault once a third of the stage has been acknowledged, while the rest is still being sent. */
    private void underLoad(int stage, Producer<String, byte[]> feed, Fault fault) throws Exception {
        List<Workload.Step> steps = workload.stage(stage);
        CountDownLatch underWay = new CountDownLatch(steps.size() / 3 + 1);
        Future<?> load = background.submit(() -> {
            for (Workload.Step step : steps) {
                step.take(gham, feed);
                underWay.countDown();
            }
            return null;
        });
        assertThat(underWay.await(Deployment.TIMEOUT.toSeconds(), TimeUnit.SECONDS) || load.isDone())
                .isTrue();
        fault.inject();
        load.get();
        if (FULL) {
            gham.awaitReady();
            gham.settle();
        }
    }

    private void awaitAliveButNotReady(List<Replica> restoring) {
        gham.until("a restoring replica is alive and not ready", () -> {
            for (Replica replica : restoring) {
                if (replica.probe(gham.probe("startup")) == 200
                        && replica.probe(gham.probe("readiness")) == 503
                        && replica.probe(gham.probe("liveness")) == 200) {
                    return true;
                }
            }
            return false;
        });
    }

    /** The next round may kill a broker only once the last one has caught up. */
    private void awaitReplicasInSync() {
        try (Admin admin = gham.brokers().admin()) {
            gham.until(
                    "every partition has three in-sync replicas",
                    () -> admin.describeTopics(admin.listTopics().names().get()).allTopicNames().get().values().stream()
                            .flatMap(topic -> topic.partitions().stream())
                            .allMatch(partition -> partition.isr().size() == 3));
        }
    }

    /** Every read must get a complete answer, or a 503 with Retry-After. Returns the number of complete answers. */
    private int readThroughout() throws InterruptedException {
        int complete = 0;
        for (int turn = 0; reading; turn++) {
            Replica report = gham.replicas(REPORT).get(turn % 2);
            String station = workload.stations().get(turn / 2 % STATIONS);
            try {
                JsonNode list = read(report, "stations");
                JsonNode days = read(report, "stations/" + station + "/observations?from=2000-06&to=2000-06");
                if (list != null) {
                    assertThat(list.findValuesAsText("id")).containsAll(workload.stations());
                }
                if (days != null) {
                    assertThat(days).hasSize(30);
                }
                complete += list != null && days != null ? 1 : 0;
            } catch (IOException killed) {
                // A Service would not have sent the request there.
            }
            Thread.sleep(300);
        }
        assertThat(complete).isPositive();
        return complete;
    }

    private static JsonNode read(Replica report, String path) throws IOException, InterruptedException {
        HttpResponse<String> answer = report.get("/api/v1/" + path);
        if (answer.statusCode() == 503) {
            assertThat(answer.headers().firstValue("Retry-After")).isPresent();
            return null;
        }
        assertThat(answer.statusCode())
                .as("%s %s: %s", report, path, answer.body())
                .isEqualTo(200);
        return Deployment.JSON.readTree(answer.body());
    }

    private List<String> submittedByTheFeed() {
        Codec<SubmissionValue> codec = new Codec<>(Topics.SUBMISSIONS, new BuiltInRegistry());
        return gham.committed(Topics.SUBMISSIONS.name()).stream()
                .filter(record -> record.key().startsWith(Workload.PREFIX))
                .flatMap(record -> codec.decode(record.value()).getReadings().stream())
                .filter(day -> Topics.READINGS.name().equals(day.getSource()))
                .map(day -> day.getStation() + "/" + day.getDate())
                .toList();
    }

    private void withoutKafkaNothingIsAcknowledged() throws IOException, InterruptedException {
        gham.brokers().close();

        HttpResponse<String> answer = Replica.send(gham.first(INGEST)
                .request("/api/v1/stations/sim-0/observations", Deployment.token("writer"))
                .POST(BodyPublishers.ofString("date,tmax,tmin\n1999-01-01,21,9\n")));

        assertThat(answer.statusCode()).isEqualTo(503);
        assertThat(answer.headers().firstValue("Retry-After")).isPresent();
    }

    private static void take(Deployment deployment, List<Workload.Step> steps) throws Exception {
        try (Producer<String, byte[]> feed = deployment.feed()) {
            for (Workload.Step step : steps) {
                step.take(deployment, feed);
            }
        }
    }

    private void log(String event) {
        System.out.printf("%4d s: %s%n", TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began), event);
    }
}
