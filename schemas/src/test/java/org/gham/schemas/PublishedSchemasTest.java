package org.gham.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.gham.schemas.BuiltInRegistry.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class PublishedSchemasTest {

    private final BuiltInRegistry registry = new BuiltInRegistry();

    @Test
    void everyTopicsSchemaIsTheLatestPublished() throws IOException {
        List<String> missing = new ArrayList<>();
        for (Topic<?> topic :
                Stream.concat(Topics.TYPED.stream(), Stream.of(Topics.LOANS)).toList()) {
            List<Version> versions = registry.versions(topic.subject());
            if (versions.isEmpty()
                    || !versions.get(versions.size() - 1).schema().equals(topic.schema())) {
                int id = BuiltInRegistry.FIRST_ID + registry.versions().size() + missing.size();
                missing.add(
                        "{\"id\":%s,\"subject\":\"%s\",\"schema\":%s}".formatted(id, topic.subject(), topic.schema()));
            }
        }
        Path lines = Files.write(Path.of("target", "unpublished.jsonl"), missing);

        assertThat(missing.size())
                .as("schemas not yet published; append %s to %s", lines.toAbsolutePath(), BuiltInRegistry.LIST)
                .isZero();
    }

    @Test
    void idsRunOnWithoutAGap() {
        List<Version> versions = registry.versions();
        for (int i = 0; i < versions.size(); i++) {
            assertThat(versions.get(i).id()).isEqualTo(BuiltInRegistry.FIRST_ID + i);
        }
    }

    @ParameterizedTest
    @FieldSource("org.gham.schemas.Topics#TYPED")
    void oldDataAndOldConsumersCanTakeTheSchema(Topic<?> topic) {
        for (Version old : registry.versions(topic.subject())) {
            assertThat(faults(topic.schema(), old.schema())).isEmpty();
            assertThat(faults(old.schema(), topic.schema())).isEmpty();
        }
    }

    @ParameterizedTest
    @FieldSource("org.gham.schemas.Topics#TYPED")
    void everyFieldIsDocumentedAndEveryEnumHasADefault(Topic<?> topic) {
        inspect(topic.schema(), new HashSet<>());
    }

    private static List<SchemaCompatibility.Incompatibility> faults(Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities();
    }

    private static void inspect(Schema schema, Set<String> seen) {
        switch (schema.getType()) {
            case RECORD -> {
                assertThat(schema.getDoc()).as(schema.getName()).isNotBlank();
                for (Schema.Field field : seen.add(schema.getName()) ? schema.getFields() : List.<Schema.Field>of()) {
                    assertThat(field.doc())
                            .as("%s.%s", schema.getName(), field.name())
                            .isNotBlank();
                    inspect(field.schema(), seen);
                }
            }
            case ENUM ->
                assertThat(schema.getEnumDefault()).as(schema.getName()).isNotNull();
            case UNION -> schema.getTypes().forEach(type -> inspect(type, seen));
            case ARRAY -> inspect(schema.getElementType(), seen);
            case MAP -> inspect(schema.getValueType(), seen);
            default -> {}
        }
    }
}
