package org.gham.platform.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.platform.mapping.ReadingCodec.READ_DAYS;
import static org.gham.platform.streams.TestTopology.CODECS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.gham.avro.DateRangeValue;
import org.gham.avro.ReadingValue;
import org.gham.avro.RetractionValue;
import org.gham.avro.SubmissionValue;
import org.gham.platform.mapping.ReadingCodec.SourcedReading;
import org.gham.schemas.Codec;
import org.gham.schemas.Registry;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.gham.solar.calibration.Origin;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Support;
import org.gham.solar.model.ModelKind;
import org.gham.solar.model.Models;
import org.gham.solar.weather.Flag;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Values;
import org.jspecify.annotations.Nullable;

/** Holds each form to the bytes of Avro's own writer. */
class DayCodecTest {

    private static final String STATION = "1307";
    private static final int HEADER = 5;

    @Property(seed = "1", tries = 200)
    void readings(@ForAll Random random) throws IOException {
        SourcedReading day = reading(random);
        agrees(READ_DAYS, day, value(day));
    }

    @Property(seed = "4", tries = 100)
    void submissions(@ForAll Random random) throws IOException {
        List<SourcedReading> days =
                Stream.generate(() -> reading(random)).limit(random.nextInt(5)).toList();
        SubmissionValue value = new SubmissionValue(
                STATION, days.stream().map(DayCodecTest::value).toList(), null);
        Codec<SubmissionValue> codec = CODECS.of(Topics.SUBMISSIONS);
        byte[] bytes = Submission.encode(codec, STATION, days);
        assertThat(bytes).isEqualTo(codec.encode(value));

        DateRangeValue period = new DateRangeValue(date(random), date(random));
        value.setRetraction(orNull(
                random, new RetractionValue(period, List.of("gsr", "tmax").subList(0, random.nextInt(3)))));
        Submission submission = new Submission(days, value.getRetraction());
        EncoderFactory avro = new EncoderFactory().configureBlockSize(64);
        assertThat(Submission.decode(codec, STATION, codec.encode(value))).isEqualTo(submission);
        assertThat(Submission.decode(
                        codec, STATION, written(bytes, value, out -> avro.blockingBinaryEncoder(out, null))))
                .isEqualTo(submission);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Submission.decode(codec, "other", bytes))
                .withMessageContaining(STATION);
    }

    @Property(seed = "2", tries = 200)
    void observations(@ForAll Random random) throws IOException {
        List<Flag> flags = Stream.generate(() -> new Flag(
                        "range",
                        any(random, Quantity.ALL),
                        random.nextGaussian(),
                        random.nextBoolean(),
                        "°C".repeat(random.nextInt(99))))
                .limit(random.nextInt(4))
                .toList();
        Observation day = new Observation(date(random), values(random), flags);

        agrees(OBSERVED_DAYS, day, Observations.write(STATION, day));
    }

    @Property(seed = "3", tries = 300)
    void estimatesWithKnownModelsOrOthersInAnyOrder(@ForAll Random random) throws IOException {
        List<String> names =
                new ArrayList<>(Models.ALL.stream().map(ModelKind::name).toList());
        names.add(random.nextInt(names.size() + 1), "M10");
        names.removeIf(name -> random.nextBoolean());
        if (random.nextInt(4) == 0) {
            Collections.shuffle(names, random);
        }
        Map<String, Double> models = new LinkedHashMap<>();
        names.stream().limit(random.nextInt(15)).forEach(name -> models.put(name, random.nextDouble()));
        Estimate day = new Estimate(
                date(random),
                random.nextDouble(),
                orNull(random, random.nextDouble()),
                random.nextBoolean(),
                orNull(random, "BLEND"),
                orNull(random, any(random, List.of(Origin.values()))),
                orNull(random, random.nextDouble()),
                orNull(random, random.nextDouble()),
                orNull(random, random.nextDouble()),
                models,
                orNull(random, random.nextDouble()),
                "0a1b2c",
                random.nextBoolean(),
                random.nextBoolean(),
                "CD",
                orNull(random, new Support(random.nextBoolean(), random.nextBoolean(), 7, 2, 3, random.nextDouble())));

        agrees(ESTIMATED_DAYS, day, Estimates.write(STATION, day));
    }

    @Example
    void aDayWrittenWithAnotherSchemaIsReadWithIt() {
        Schema feeds = SchemaBuilder.record("org.gham.avro.ReadingValue")
                .fields()
                .requiredInt("date")
                .requiredString("station")
                .endRecord();
        Codec<?> codec = new Codec<>(Topics.READINGS, new Registry() {
            @Override
            public int id(Topic<?> topic) {
                return 1;
            }

            @Override
            public Optional<Schema> schema(int id) {
                return Optional.of(feeds);
            }
        });
        byte[] bytes = {0, 0, 0, 0, 7, 2, 2, 'a'};

        assertThat(READ_DAYS.decode(codec, "a", bytes))
                .isEqualTo(new SourcedReading(
                        new Reading(LocalDate.of(1970, 1, 2), Values.of(quantity -> null), false), null, null));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> READ_DAYS.decode(codec, "b", bytes))
                .withMessageContaining("a/1970-01-02");
    }

    private static <T> void agrees(DayCodec<T> form, T day, SpecificRecord value) throws IOException {
        Codec<?> codec = CODECS.of(form.topic());
        byte[] bytes = form.encode(codec, STATION, day);
        EncoderFactory avro = new EncoderFactory().configureBlockSize(64);

        assertThat(bytes).isEqualTo(written(bytes, value, out -> avro.directBinaryEncoder(out, null)));
        assertThat(form.decode(codec, STATION, bytes)).isEqualTo(day);
        assertThat(form.decode(codec, STATION, written(bytes, value, out -> avro.blockingBinaryEncoder(out, null))))
                .as("in sized blocks, as other writers may make them")
                .isEqualTo(day);
    }

    private static byte[] written(
            byte[] header, SpecificRecord value, Function<ByteArrayOutputStream, Encoder> encoding) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(header, 0, HEADER);
        Encoder encoder = encoding.apply(bytes);
        new SpecificDatumWriter<>(value.getSchema(), SpecificData.getForClass(value.getClass())).write(value, encoder);
        encoder.flush();
        return bytes.toByteArray();
    }

    private static SourcedReading reading(Random random) {
        return new SourcedReading(
                new Reading(date(random), values(random), random.nextBoolean()),
                orNull(random, "धनकुटा.csv"),
                orNull(random, random.nextInt()));
    }

    private static ReadingValue value(SourcedReading day) {
        return ReadingValues.of(STATION, day.reading(), day.source(), day.line());
    }

    private static LocalDate date(Random random) {
        return LocalDate.ofEpochDay(random.nextInt(-20_000, 30_000));
    }

    private static Values values(Random random) {
        return Values.of(quantity -> orNull(random, random.nextGaussian()));
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static <T> @Nullable T orNull(Random random, T value) {
        return random.nextBoolean() ? value : null;
    }
}
