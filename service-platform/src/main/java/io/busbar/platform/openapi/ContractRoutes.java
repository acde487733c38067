package io.busbar.platform.openapi;

import io.busbar.platform.Service;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;

@RestController
@Requires(Permission.READ)
class ContractRoutes {

    /** Swagger UI's stylesheet holds its icons. */
    private static final String CONTENT_POLICY =
            "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'";

    private final ObjectProvider<RequestMappingHandlerMapping> mapping;

    ContractRoutes(@Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> mapping) {
        this.mapping = mapping;
    }

    @Operation(summary = "This document")
    @GetMapping(Service.ANY_API + "/openapi.json")
    JsonNode openApi(@PathVariable Service service) {
        return new ApiDocument(service).describe(ServedRoute.of(mapping.getObject()));
    }

    @GetMapping(Service.ANY + "/openapi")
    ModelAndView browse(@PathVariable Service service, HttpServletResponse response) {
        response.setHeader("Content-Security-Policy", CONTENT_POLICY);
        return new ModelAndView("openapi", "service", service.keyword());
    }
}
