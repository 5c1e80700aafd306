package org.gham.charts.neighbours;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.gham.planning.PlanJson;
import org.gham.solar.fusion.Siting;
import org.gham.solar.fusion.Source;
import org.gham.solar.fusion.Weight;

/** How the stations inform each other, for the routes and for {@code gham study}. A row starts with its station. */
public record NetworkJson(NetworkView network) {

    public List<ObjectNode> weights(String id) {
        return network.weightsOf(id).stream().map(this::row).toList();
    }

    public List<ObjectNode> predictions() {
        return network.predictions().entrySet().stream()
                .map(each -> row(each.getKey(), each.getValue()))
                .toList();
    }

    public List<ObjectNode> sitings(List<Siting> sitings) {
        return sitings.stream().map(siting -> row(siting.station(), siting)).toList();
    }

    private ObjectNode row(Weight weight) {
        record Row(double weight, double distanceKm, double rise, Set<Source> sources) {}
        return row(weight.station(), new Row(weight.weight(), weight.distance(), weight.rise(), weight.sources()));
    }

    private ObjectNode row(String id, Record figures) {
        ObjectNode row = JsonNodeFactory.instance.objectNode().put("id", id).put("name", network.name(id));
        return row.put("simulated", network.isSimulated(id))
                .setAll(PlanJson.object(figures).<ObjectNode>without("station"));
    }
}
