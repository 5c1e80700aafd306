package org.gham.report.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.avro.generic.IndexedRecord;
import org.gham.platform.http.Json;
import org.gham.platform.http.ProblemException;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A route's {@code @BeanParam} that answers in JSON, or in CSV if {@code format} or the Accept header asks for it. */
public record ResponseFormat(
        @RestQuery @Nullable String format, @Context HttpHeaders headers) {

    private static final MediaType CSV = new MediaType("text", "csv", "UTF-8");

    public Response list(List<? extends IndexedRecord> records) {
        return rows(records.stream().map(Json::of).toList());
    }

    public Response rows(List<? extends JsonNode> rows) {
        return jsonOrTable(JsonNodeFactory.instance.arrayNode().addAll(rows), rows);
    }

    /** For rows that are laid out in another way as CSV. */
    public Response rows(List<ObjectNode> rows, UnaryOperator<ObjectNode> asColumns) {
        return rows(wantsCsv() ? rows.stream().map(asColumns).toList() : rows);
    }

    public Response one(JsonNode object) {
        return jsonOrTable(object, List.of(object));
    }

    /** For a response whose CSV form has other rows than its JSON form. */
    public Response jsonOrTable(JsonNode json, List<? extends JsonNode> table) {
        return (wantsCsv() ? Response.ok(Csv.of(table), CSV) : Response.ok(json, MediaType.APPLICATION_JSON_TYPE))
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT)
                .header("X-Content-Type-Options", "nosniff")
                .build();
    }

    /** A file to save, whose name holds no text of a user's. */
    public static Response file(String name, String type, Object content) {
        return Response.ok(content, type)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .header("X-Content-Type-Options", "nosniff")
                .build();
    }

    public boolean wantsCsv() {
        if (format == null) {
            return headers.getAcceptableMediaTypes().stream()
                    .filter(type -> type.isCompatible(CSV) || type.isCompatible(MediaType.APPLICATION_JSON_TYPE))
                    .findFirst()
                    .filter(type -> !type.isCompatible(MediaType.APPLICATION_JSON_TYPE))
                    .isPresent();
        }
        return switch (format) {
            case "csv" -> true;
            case "json" -> false;
            default -> throw ProblemException.badRequest("format must be json or csv, not '" + format + "'");
        };
    }
}
