package io.busbar.platform.access.browser;

import io.busbar.kernel.value.Keyword;
import io.busbar.platform.Service;
import io.busbar.platform.access.Forbidden;
import io.busbar.platform.access.Identity;
import io.busbar.platform.access.Open;
import io.busbar.platform.access.browser.SignInPaths.Notice;
import io.busbar.platform.access.token.Tokens;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Signing in and out, under every prefix, so that it works while any one service is up. */
@Controller
@RequestMapping(Service.ANY)
@Open
class SignInPages {

    private final Tokens tokens;
    private final Sessions sessions;
    private final SignInLinks links;
    private final boolean companySignIn;

    SignInPages(
            Tokens tokens, Sessions sessions, SignInLinks links, @Value("${busbar.oidc.client-id:}") String clientId) {
        this.tokens = tokens;
        this.sessions = sessions;
        this.links = links;
        this.companySignIn = !clientId.isEmpty();
    }

    @GetMapping("/sign-in")
    ModelAndView page(
            @PathVariable Service service,
            @RequestParam(required = false) @Nullable String next,
            @RequestParam(defaultValue = "") String notice) {
        return new ModelAndView("sign-in")
                .addObject("prefix", "/" + service.keyword())
                .addObject("next", SignInPaths.destination(service, next))
                .addObject(
                        "notice",
                        Keyword.parse(Notice.class, notice).map(Notice::text).orElse(""))
                .addObject("companySignIn", companySignIn);
    }

    @PostMapping("/sign-in")
    void withToken(
            @PathVariable Service service,
            @RequestParam(defaultValue = "") String token,
            @RequestParam(required = false) @Nullable String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        if (fromAnotherSite(request)) {
            throw new Forbidden("sign in on Busbar's own page");
        }
        admit(tokens.identify(token.strip()), Notice.WRONG_TOKEN, service, next, request, response);
    }

    @GetMapping("/sign-in/link")
    void withLink(
            @PathVariable Service service,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(required = false) @Nullable String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        // A browser that is signed in and opens its used link again simply goes on.
        Optional<Identity> identity = links.redeem(service, code).or(() -> sessions.identify(request));
        admit(identity, Notice.USED_LINK, service, next, request, response);
    }

    @PostMapping("/sign-out")
    void signOut(@PathVariable Service service, HttpServletRequest request, HttpServletResponse response) {
        if (fromAnotherSite(request)) {
            throw new Forbidden("sign out on Busbar's own page");
        }
        sessions.close(request, response);
        SignInPaths.redirect(response, SignInPaths.page(service, Notice.SIGNED_OUT));
    }

    private void admit(
            Optional<Identity> identity,
            Notice otherwise,
            Service service,
            @Nullable String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        String destination = SignInPaths.destination(service, next);
        identity.ifPresent(known -> sessions.open(known, request, response));
        SignInPaths.redirect(
                response,
                identity.isPresent()
                        ? destination
                        : SignInPaths.page(service, otherwise) + "&next=" + SignInPaths.escape(destination));
    }

    /** Without a session there is no CSRF token, so the browser's own word on the form's origin stands in for it. */
    private static boolean fromAnotherSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader("Origin");
        return site != null
                ? !site.equals("same-origin")
                : origin != null && !origin.endsWith("://" + request.getHeader("Host"));
    }
}
