package org.gham.ingest.upload;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import org.apache.commons.io.input.ProxyInputStream;
import org.gham.formats.hints.ReadLimits;
import org.gham.platform.access.UploadPageRequests;
import org.gham.platform.http.ProblemException;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Limits the size of request bodies. Quarkus's own limit is the same for all routes, and its 413 has no body. */
public record BodyLimits(UploadSettings settings) {

    /** For all routes but uploads, since they hold the body in memory. */
    private static final long SMALL = 1 << 20;

    @ServerRequestFilter(preMatching = true)
    void checkHeaders(ContainerRequestContext request, RoutingContext context) {
        // A body without a type, as curl -T and Python's requests send it, would be routed as a form.
        if (isUpload(context) && request.getHeaderString(HttpHeaders.CONTENT_TYPE) == null) {
            request.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
        }
        String declared = request.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        if (declared != null) {
            checkLength(Long.parseLong(declared), context);
        }
    }

    /** A chunked body declares no length, so its bytes are counted as they are read. */
    @ServerRequestFilter
    void countBytes(ContainerRequestContext request, RoutingContext context) {
        request.setEntityStream(new ProxyInputStream(request.getEntityStream()) {
            private long length;

            @Override
            protected void afterRead(int count) {
                length += Math.max(0, count);
                checkLength(length, context);
            }

            @Override
            protected void handleIOException(IOException e) {
                throw ProblemException.badRequest("the upload broke off, and nothing of it is kept");
            }
        });
    }

    private void checkLength(long length, RoutingContext context) {
        boolean upload = isUpload(context);
        long limit = upload ? settings.size().asLongValue() : SMALL;
        if (length > limit) {
            context.response().putHeader("Connection", "close");
            String advice = upload ? "; compress it with gzip or zip, or send it in parts" : "";
            throw new ProblemException(
                    413,
                    (upload ? "the upload" : "the body") + " is larger than the limit of " + ReadLimits.size(limit)
                            + advice);
        }
    }

    private static boolean isUpload(RoutingContext context) {
        return context.request().method().name().equals(HttpMethod.POST)
                && (context.normalizedPath().startsWith("/api/")
                        || context.normalizedPath().startsWith(UploadPageRequests.PATH + "/"));
    }
}
