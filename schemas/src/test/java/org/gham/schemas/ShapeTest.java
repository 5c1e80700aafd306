package org.gham.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.util.RandomData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Avro's own reader and writer are the reference. */
class ShapeTest {

    static List<Topic<?>> topics() {
        return Topics.TYPED;
    }

    @ParameterizedTest
    @MethodSource("topics")
    void readsAndWritesSeededValuesAsAvroDoes(Topic<?> topic) throws IOException {
        SpecificData model = SpecificData.getForClass(topic.type());
        Shape shape = Shape.of(topic.schema(), model);
        for (Object random : new RandomData(topic.schema(), 50, 1307L)) {
            byte[] bytes = written(new GenericDatumWriter<>(topic.schema()), random);
            Object expected = new SpecificDatumReader<>(topic.schema(), topic.schema(), model)
                    .read(null, DecoderFactory.get().binaryDecoder(bytes, null));

            Wire.In in = new Wire.In(bytes, 0);
            assertThat(shape.read(in)).isEqualTo(expected);
            assertThat(in.isAtEnd()).isTrue();

            Wire.Out out = new Wire.Out(new byte[0]);
            shape.write(expected, out);
            assertThat(out.toArray()).isEqualTo(written(new SpecificDatumWriter<>(topic.schema(), model), expected));
        }
    }

    private static byte[] written(DatumWriter<Object> writer, Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.write(value, EncoderFactory.get().directBinaryEncoder(bytes, null));
        return bytes.toByteArray();
    }
}
