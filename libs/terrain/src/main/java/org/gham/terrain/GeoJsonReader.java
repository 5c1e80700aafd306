package org.gham.terrain;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads the polygons of a GeoJSON file (RFC 7946) as a {@link Boundary}. Points and lines are passed over. */
final class GeoJsonReader {

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Reading takes several times the file's size in memory. */
    private static final int MOST_MEGABYTES = 20;

    private static final int LEAST_POINTS = 3;

    private final Path file;
    private final List<List<double[]>> polygons = new ArrayList<>();

    private GeoJsonReader(Path file) {
        this.file = file;
    }

    /** Throws an IllegalArgumentException that names the file, the place in it and the cause. */
    static Boundary read(Path file) throws IOException {
        if (Files.size(file) > MOST_MEGABYTES << 20) {
            throw new IllegalArgumentException(
                    file + ": it is over " + MOST_MEGABYTES + " MB; make it smaller, as ogr2ogr -simplify 0.001 does");
        }
        GeoJsonReader reader = new GeoJsonReader(file);
        try {
            reader.object(JSON.readTree(file.toFile()), "");
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            throw new IllegalArgumentException(
                    file + (where == null ? "" : " line " + where.getLineNr() + ", column " + where.getColumnNr())
                            + ": this is not whole, valid JSON; ogr2ogr -f GeoJSON converts other formats",
                    e);
        }
        if (reader.polygons.isEmpty()) {
            throw reader.fault("", "it has no Polygon or MultiPolygon; lines do not say what is inside");
        }
        try {
            return new Boundary(reader.polygons);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": its polygons have no area", e);
        }
    }

    /** @param at the JSON pointer of the node */
    private void object(JsonNode node, String at) {
        switch (node.path("type").asText()) {
            case "FeatureCollection" -> each(node.path("features"), at + "/features", this::object);
            case "GeometryCollection" -> each(node.path("geometries"), at + "/geometries", this::object);
            case "Feature" -> {
                if (!node.path("geometry").isNull()) {
                    object(node.path("geometry"), at + "/geometry");
                }
            }
            case "MultiPolygon" -> each(node.path("coordinates"), at + "/coordinates", this::polygon);
            case "Polygon" -> polygon(node.path("coordinates"), at + "/coordinates");
            case "Point", "MultiPoint", "LineString", "MultiLineString" -> {}
            default -> throw fault(at, "the type must be one of GeoJSON's, such as FeatureCollection or Polygon");
        }
    }

    private void polygon(JsonNode node, String at) {
        List<double[]> rings = new ArrayList<>();
        each(node, at, (ring, where) -> rings.add(ring(ring, where)));
        if (!rings.isEmpty()) {
            polygons.add(rings);
        }
    }

    private double[] ring(JsonNode node, String at) {
        if (!node.isArray() || node.size() < LEAST_POINTS) {
            throw fault(at, "a ring must be a list of at least " + LEAST_POINTS + " points");
        }
        double[] ring = new double[2 * node.size()];
        for (int i = 0; i < node.size(); i++) {
            JsonNode point = node.get(i);
            if (!point.path(0).isNumber() || !point.path(1).isNumber()) {
                throw fault(at + "/" + i, "a point must be [longitude, latitude]");
            }
            ring[2 * i] = point.get(0).asDouble();
            ring[2 * i + 1] = point.get(1).asDouble();
            if (Math.abs(ring[2 * i]) > 180 || Math.abs(ring[2 * i + 1]) > 90) {
                throw fault(
                        at + "/" + i,
                        "[" + point.get(0) + ", " + point.get(1) + "] is not [longitude, latitude] in degrees;"
                                + " ogr2ogr -t_srs EPSG:4326 converts it");
            }
        }
        return ring;
    }

    private void each(JsonNode list, String at, BiConsumer<JsonNode, String> read) {
        if (!list.isArray()) {
            throw fault(at, "a list is missing");
        }
        for (int i = 0; i < list.size(); i++) {
            read.accept(list.get(i), at + "/" + i);
        }
    }

    private IllegalArgumentException fault(String at, String cause) {
        return new IllegalArgumentException(file + (at.isEmpty() ? "" : " at " + at) + ": " + cause);
    }
}
