import java.util.Map;
import org.pigou.batch.Batch;
import org.pigou.batch.BatchRequest;
import org.pigou.climate.projection.Projection;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.econometrics.regression.Regression;
import org.pigou.economy.dice.Dice;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/**
 * The models as plain Java, with no server. In an installation's folder:
 *
 * <pre>java -cp 'libraries/*' examples/library/Library.java</pre>
 */
final class Library {
    private Library() {}

    public static void main(String[] arguments) {
        // Parameters have the names of a request.
        Result optimum = new Dice().run(Map.of("vintage", "2016R"));
        System.out.println("socialCostOfCarbon " + optimum.number("socialCostOfCarbon"));

        // A dataset is named columns: here, DICE's damages against its warming.
        Dataset path = Dataset.of(Map.of(
                "damage", optimum.table("path").numbers("damageFraction"),
                "warming", optimum.table("path").numbers("temperature")));
        Regression regression = new Regression();
        Result fit = regression.run(
                regression.resolve(
                        Map.of("dataset", "path", "formula", "damage ~ I(warming^2)"), Inputs.of(Map.of("path", path))),
                Monitor.NONE);
        System.out.println("damageCoefficient " + fit.table("coefficients").numbers("estimate")[1]);

        // An ensemble, on this thread.
        BatchRequest draws =
                new BatchRequest(BatchRequest.Kind.ENSEMBLE, Map.of("draws", 200, "preset", "fair-calibration"));
        Result ensemble = new Batch(new Projection(), Map.of(), draws, Inputs.NONE, Monitor.NONE).run(Monitor.NONE);
        System.out.println("draws " + ensemble.number("draws"));
    }
}
