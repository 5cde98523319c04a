package dev.ortho.eclipse.launch;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Times;
import dev.ortho.eclipse.widgets.Forms;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.jspecify.annotations.Nullable;

/** How a model is run, and what the run writes. */
final class RunTab extends FormTab {
    private @Nullable Button showResults;

    RunTab() {
        super("Simulation", "quantity");
    }

    @Override
    void fill(Composite page) {
        Group engine = Forms.group(page, "Scheduling", 4);
        bind(Option.UNTIL.key, Forms.text(engine, "&Until:", "such as 40 ms"));
        bind(
                Option.SCHEDULER.key,
                Forms.combo(engine, "&Scheduler:", SWT.READ_ONLY, "auto", "sequential", "synchronous", "out-of-order"));
        bind(Option.THREADS.key, Forms.text(engine, "&Threads:", "one for each core"));
        bind(Option.OPTIMIZE.key, Forms.combo(engine, "&Optimization:", SWT.READ_ONLY, "full", "ner", "mc", "none"));

        Group reports = Forms.group(page, "Reports", 2);
        showResults = new Button(reports, SWT.CHECK);
        showResults.setText("Show the results in the Results &view");
        showResults.setToolTipText("Observing a run makes it slower.");
        showResults.setLayoutData(new GridData(SWT.LEFT, SWT.CENTER, false, false, 2, 1));
        showResults.addListener(SWT.Selection, event -> changed());
        bind(Option.REPORT.key, Forms.text(reports, "Report &file:", "none, or a name that ends in .html or .json"));
        bind(Option.TRACE.key, Forms.text(reports, "Tr&ace file:", "none, or a name that ends in .vcd or .json"));
        bind(
                Option.TRACE_FILTER.key,
                Forms.text(reports, "Trace f&ilter:", "all instances, or a path such as board.cpu"));

        Group more = Forms.group(page, "Advanced", 4);
        bind(LaunchSettings.ARGUMENTS, Forms.text(more, "&More options:", "of ortho run"));
        bind(LaunchSettings.JVM_OPTIONS, Forms.text(more, "&JVM options:", "such as -Xmx8g"));
    }

    @Override
    void load(ILaunchConfiguration configuration) throws CoreException {
        Objects.requireNonNull(showResults).setSelection(configuration.getAttribute(LaunchSettings.SHOW_RESULTS, true));
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        super.performApply(configuration);
        configuration.setAttribute(
                LaunchSettings.SHOW_RESULTS,
                Objects.requireNonNull(showResults).getSelection() ? null : (Object) false);
    }

    @Override
    @Nullable
    String fault(ILaunchConfiguration configuration) throws CoreException {
        String until = configuration.getAttribute(Option.UNTIL.key, "");
        try {
            if (!until.isEmpty()) {
                Times.parse(until);
            }
        } catch (ModelFailure e) {
            return "Until: " + e.getMessage();
        }
        if (!configuration.getAttribute(Option.THREADS.key, "1").matches("[1-9][0-9]*")) {
            return "The number of threads must be a whole number, 1 or more.";
        } else if (!configuration.getAttribute(Option.REPORT.key, "").matches("(?i)|.*\\.(html|json)")) {
            return "The name of a report must end in .html or .json.";
        } else if (!configuration.getAttribute(Option.TRACE.key, "").matches("(?i)|.*\\.(vcd|json)")) {
            return "The name of a trace must end in .vcd or .json.";
        }
        return null;
    }
}
