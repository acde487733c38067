package io.busbar.platform.console;

import io.busbar.platform.Service;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Forbidden;
import io.busbar.platform.access.Permission;
import io.busbar.platform.access.Requires;
import io.busbar.platform.command.Submission;
import io.busbar.platform.imports.ImportRequest;
import io.busbar.platform.imports.Imports;
import io.busbar.platform.imports.Upload;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.FoundFiles;
import io.busbar.platform.intake.InputFile;
import io.busbar.platform.intake.ReadOption;
import io.busbar.platform.intake.ReadOptions;
import io.busbar.platform.web.NotFound;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** The Import page. The browser asks what each file holds, then sends it to the service that owns that kind. */
@Controller
@Hidden
@RequestMapping(Service.ANY + "/import")
@Requires(Permission.READ)
class ImportPages {
    /** @param order its kind's place in the order of import */
    record Entry(String name, String kind, String service, int order, boolean foundation) {
        static Entry of(InputFile file) {
            FileKind kind = file.kind();
            return new Entry(
                    file.name(),
                    Formats.INSTANCE.words(kind),
                    kind.service(),
                    kind.ordinal(),
                    kind.compareTo(FileKind.FACILITIES) <= 0);
        }
    }

    record Contents(List<Entry> files, List<FoundFiles.Skipped> skipped) {}

    private final Imports imports;

    ImportPages(Imports imports) {
        this.imports = imports;
    }

    @GetMapping
    String page(Model model) {
        model.addAttribute("options", ReadOption.values());
        return "console/import";
    }

    /** The body is a file or an archive. */
    @PostMapping("/contents")
    @ResponseBody
    Contents contents(
            @PathVariable Service service,
            @RequestParam(defaultValue = "upload") String name,
            @RequestParam Map<String, String> parameters,
            Caller caller,
            HttpServletRequest request)
            throws IOException {
        try (Upload upload = receive(service, caller, request)) {
            FoundFiles found = FoundFiles.in(name, upload.path(), ReadOptions.fromParameters(parameters));
            return new Contents(found.files().stream().map(Entry::of).toList(), found.skipped());
        }
    }

    /** Imports one entry of the body, or with {@code dryRun} only reads it, and answers with the report. */
    @PostMapping("/report")
    String report(
            @PathVariable Service service,
            @RequestParam(defaultValue = "upload") String name,
            @RequestParam(defaultValue = "false") boolean again,
            @RequestParam Map<String, String> parameters,
            Submission submission,
            HttpServletRequest request,
            Model model)
            throws IOException {
        ReadOptions options = ReadOptions.fromParameters(parameters);
        String entry = parameters.getOrDefault("entry", name);
        try (Upload upload = receive(service, submission.caller(), request)) {
            InputFile file = FoundFiles.in(name, upload.path(), options).files().stream()
                    .filter(found -> found.name().equals(entry))
                    .findFirst()
                    .orElseThrow(() -> new NotFound("the upload holds no input file of that name"));
            ImportRequest how = new ImportRequest(entry, options, again, parameters.get("id"));
            model.addAttribute("report", imports.file(submission, how, file));
        }
        return "console/import-report :: report";
    }

    private static Upload receive(Service service, Caller caller, HttpServletRequest request) throws IOException {
        if (!new Frame(service, caller, null).mayImport()) {
            throw new Forbidden(caller.name() + " has no role that may import");
        }
        return Upload.receive(request.getInputStream());
    }
}
