package org.gham.platform.access;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Says in the OpenAPI document that routes take a token, so that generated clients send one. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class BearerScheme implements OASFilter {

    private static final String NAME = "token";

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.setComponents(Objects.requireNonNullElseGet(api.getComponents(), OASFactory::createComponents)
                .addSecurityScheme(
                        NAME,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")));
        api.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme(NAME)));
    }
}
