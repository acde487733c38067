package io.busbar.platform.access.token;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.Service;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.access.Secrets;
import io.busbar.platform.command.CommandDesk;
import io.busbar.platform.command.Receipt;
import io.busbar.platform.command.Submission;
import io.busbar.platform.web.Page;
import io.busbar.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Every service offers these, and what one does holds for all. */
@RestController
@RequestMapping(Service.ANY_API + "/tokens")
@Requires(Permission.ADMINISTER)
class TokenRoutes {

    private final Tokens tokens;
    private final CommandDesk desk;

    TokenRoutes(Tokens tokens, CommandDesk desk) {
        this.tokens = tokens;
        this.desk = desk;
    }

    @Operation(summary = "The named API tokens, without their secrets")
    @GetMapping
    Page<TokenSummary> tokens(Paging paging) {
        return paging.of(tokens.list());
    }

    @Operation(summary = "Make an API token. Its secret is shown this once")
    @PostMapping
    ResponseEntity<NewToken> createToken(Submission submission, @RequestBody TokenRequest request) {
        String secret = Tokens.PREFIX + Secrets.generate();
        Receipt receipt = desk.submit(submission, new NamedToken.CreateToken(request.created(Secrets.hash(secret))));
        if (!receipt.dryRun() && tokens.identify(secret).isEmpty()) {
            throw Refusal.of(Problem.of(
                    "idempotency", "this request has made its token already, and a secret is shown only once"));
        }
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                .body(new NewToken(request.name(), receipt.dryRun() ? null : secret, receipt.position()));
    }

    @Operation(summary = "Revoke an API token, and end the browser sign-ins made with it")
    @DeleteMapping("/{name}")
    Receipt revokeToken(Submission submission, @PathVariable String name) {
        return desk.submit(submission, new NamedToken.RevokeToken(name));
    }
}
