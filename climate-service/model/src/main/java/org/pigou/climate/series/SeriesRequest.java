package org.pigou.climate.series;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.SeriesInput;
import org.pigou.parameter.Texts;

/**
 * The fields that a request gives for one series, and the warnings and refusals that name its parameter.
 *
 * @param parameter its name, with a dot before each member of an object, as in series.ch4
 * @param gas what is emitted, where the parameter says so. Other emissions are those of CO₂ in all
 */
record SeriesRequest(
        String parameter,
        SeriesInput input,
        Quantity quantity,
        @Nullable Gas gas,
        Consumer<String> warnings) {

    /** For a reader of a table that needs only the warnings and refusals. */
    static SeriesRequest about(String parameter, Consumer<String> warnings) {
        return new SeriesRequest(
                parameter, new SeriesInput(Map.of(), null, Map.of()), Quantity.EMISSIONS, null, warnings);
    }

    /** The factor that converts a unit to the series's own; empty if the unit measures something else. */
    OptionalDouble factor(String unit) {
        return gas == null ? quantity.factor(unit) : gas.factor(unit);
    }

    /** Whether some words of a heading are a unit of this series. */
    boolean isSpeltBy(String words) {
        return gas == null ? quantity.isSpeltBy(words) : gas.factor(words).isPresent();
    }

    String allowedUnits() {
        return gas == null ? quantity.allowedUnits() : gas.allowedUnits();
    }

    Optional<String> text(String field) {
        return input.text(field).map(SeriesRequest::composed);
    }

    /** The variables to sum; empty if none is given. */
    List<String> variables() {
        return Texts.of(input.fields().getOrDefault("variable", List.of())).values().stream()
                .map(SeriesRequest::composed)
                .toList();
    }

    /** Unicode can write ç as one letter or as two. Names are compared in the first form. */
    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Refuses any field that this form of series does not have. */
    void allowOnly(String form, List<String> fields) {
        List<Fault> faults = input.fields().keySet().stream()
                .filter(field -> !fields.contains(field))
                .map(field -> fault(field, "does not apply to " + form + ": leave it out."))
                .toList();
        if (!faults.isEmpty()) {
            throw ModelException.invalid(faults);
        }
    }

    void warn(String remark) {
        warnings.accept(parameter + " " + remark);
    }

    ModelException refusal(String complaint) {
        return ModelException.invalid(List.of(new Fault(pointer(), parameter + " " + complaint)));
    }

    ModelException refusal(String field, String complaint) {
        return ModelException.invalid(List.of(fault(field, complaint)));
    }

    Fault fault(String field, String complaint) {
        return new Fault(pointer() + "/" + field, parameter + "." + field + " " + complaint);
    }

    private String pointer() {
        return Fault.PARAMETERS + "/" + parameter.replace('.', '/');
    }
}
