package io.busbar.platform.access.browser;

import static java.util.Objects.requireNonNullElse;

import io.busbar.platform.Service;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Identity;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.access.Role;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Service.ANY_API)
@Requires(Permission.READ)
class IdentityRoutes {

    /** @param owners {@code *} stands for everyone */
    record SignedIn(String name, List<Role> roles, List<Permission> permissions, List<String> owners) {}

    private final SignInLinks links;

    IdentityRoutes(SignInLinks links) {
        this.links = links;
    }

    @Operation(summary = "Who the caller is, and what they may do")
    @GetMapping("/me")
    SignedIn me(Caller caller) {
        return new SignedIn(
                caller.name(),
                caller.roles().stream().sorted().toList(),
                Stream.of(Permission.values()).filter(caller::may).toList(),
                requireNonNullElse(caller.owners(), Set.of(Caller.ALL_OWNERS)).stream()
                        .sorted()
                        .toList());
    }

    @Operation(summary = "A link that signs one browser in as the caller, once, within ten minutes")
    @PostMapping("/sign-in-links")
    ResponseEntity<SignInLink> createSignInLink(
            @PathVariable Service service,
            @RequestParam(required = false) @Nullable String next,
            @RequestAttribute(Identity.ATTRIBUTE) Identity identity) {
        return ResponseEntity.ok().cacheControl(CacheControl.noStore()).body(links.create(service, identity, next));
    }
}
