package org.gham.report.plan;

import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.gham.planning.PlanParameter;

/** Adds the {@link PlanParameter}s to the OpenAPI description of the routes that read them. */
public final class PlanApiFilter implements OASFilter {

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getPaths()
                .getPathItems()
                .forEach((path, item) -> Stream.of(PlanParameter.values())
                        .filter(parameter -> path.matches(routesOf(parameter)))
                        .forEach(parameter -> item.getGET()
                                .addParameter(OASFactory.createParameter()
                                        .name(parameter.key)
                                        .in(Parameter.In.QUERY)
                                        .description(parameter.description())
                                        .schema(OASFactory.createSchema().addType(Schema.SchemaType.STRING)))));
    }

    private static String routesOf(PlanParameter parameter) {
        return switch (parameter.part) {
            case PLACE -> "/site|.*/point.*";
            case CLOCK -> ".*/(hours|typical-year|yield|off-grid|sizes)";
            case ARRAY -> ".*/(yield|off-grid|sizes)";
            case OFF_GRID ->
                parameter == PlanParameter.BATTERY_KWH
                        ? ".*/off-grid"
                        : parameter == PlanParameter.UNSERVED_PERCENT ? ".*/sizes" : ".*/(off-grid|sizes)";
        };
    }
}
