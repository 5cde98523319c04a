package dev.ortho.spark;

import dev.ortho.ir.Program;
import dev.ortho.sweep.run.Backend;
import dev.ortho.sweep.run.Cluster;
import dev.ortho.sweep.run.RunRules;
import dev.ortho.sweep.run.SweepFailure;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Starts a driver. It listens on the loopback address only, unless the user names another. */
public final class SparkCluster implements Cluster {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String DRIVER_HOST = "spark.driver.host";
    private static final String NEARBY = "(localhost|127(\\.[0-9]{1,3}){3}):[0-9]+";
    private static final Pattern ON_THIS_MACHINE =
            Pattern.compile("local(\\[.*])?|spark://" + NEARBY + "(," + NEARBY + ")*");

    @Override
    public Backend connect(
            String master,
            Map<String, String> properties,
            Program program,
            RunRules rules,
            Path files,
            Consumer<String> notes) {
        SparkConf conf = new SparkConf(false).setMaster(master);
        settings(master, properties).forEach(conf::set);
        Staging staging = new Staging();
        try {
            conf.set("spark.jars", String.join(",", staging.backEnd()));
            return new SparkBackend(new JavaSparkContext(conf), new Shipment(program, rules), staging, files, notes);
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            staging.close();
            throw new SweepFailure("cannot start on Spark at '" + master + "': " + SparkBackend.firstLine(e), e);
        }
    }

    static Map<String, String> settings(String master, Map<String, String> properties) {
        Map<String, String> settings = new TreeMap<>(Map.of(
                "spark.app.name", "ortho sweep",
                "spark.ui.enabled", "false",
                // Each result goes to the journal at once, so their sum takes no memory.
                "spark.driver.maxResultSize", "0",
                "spark.executor.defaultJavaOptions", "-XX:-OmitStackTraceInFastThrow -XX:-DontCompileHugeMethods"));
        if (!properties.containsKey(DRIVER_HOST)) {
            if (!ON_THIS_MACHINE.matcher(master).matches()) {
                throw new SweepFailure(
                        "'" + master
                                + "' is not local[N] or spark://127.0.0.1:PORT; for a cluster on other machines, say"
                                + " where they reach this one, with --spark-conf " + DRIVER_HOST + "=ADDRESS",
                        null);
            }
            settings.putAll(Map.of(DRIVER_HOST, LOOPBACK, "spark.driver.bindAddress", LOOPBACK));
        }
        settings.putAll(properties);
        return settings;
    }
}
