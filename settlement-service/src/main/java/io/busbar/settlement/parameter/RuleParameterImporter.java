package io.busbar.settlement.parameter;

import io.busbar.kernel.facility.Fleet;
import io.busbar.kernel.rule.RuleParameter;
import io.busbar.platform.command.CommandSink;
import io.busbar.platform.command.FileCommands;
import io.busbar.platform.imports.FileImporter;
import io.busbar.platform.intake.FileKind;
import io.busbar.platform.intake.Intake;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

@Component
class RuleParameterImporter implements FileImporter {
    @Override
    public FileKind kind() {
        return FileKind.RULE_PARAMETERS;
    }

    @Override
    public Consumer<CommandSink> read(Intake file, Fleet fleet) {
        FileCommands commands = new FileCommands();
        file.forEachRow(row -> {
            OverrideRule override = new OverrideRule(row.keyword("parameter", RuleParameter.class), row.text("value"));
            commands.add(override.parameter().keyword(), override.plainValue(), "value", override, row.line());
        });
        return commands::sendTo;
    }
}
