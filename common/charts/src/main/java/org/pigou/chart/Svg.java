package org.pigou.chart;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Scriptable;
import org.pigou.messages.Json;

/** Draws figures with the scripts that the web page uses, so that a saved chart is the one that was seen. */
public final class Svg {
    private static final int WIDTH = 720;

    /** These take the script up to a second, during which no other figure is drawn. */
    private static final int MOST_POINTS = 2500;
    /** ECharts expects a browser's timers, but uses them only to animate, so stubs will do. */
    private static final String TIMER_STUBS = "function setTimeout() {} function clearTimeout() {}";

    private static @Nullable Scriptable scripts;

    private Svg() {}

    /**
     * The figure as an SVG document. The first call takes a second longer, to load ECharts. The figure is passed to the
     * script as data, never as code.
     */
    public static synchronized String of(Figure figure) {
        try (Context context = Context.enter()) {
            // ECharts is too large for Rhino's compiler.
            context.setInterpretedMode(true);
            if (scripts == null) {
                Scriptable scope = context.initSafeStandardObjects();
                context.evaluateString(scope, TIMER_STUBS, "timers", 1, null);
                load(context, scope, "echarts/echarts.min.js");
                load(context, scope, "figure.js");
                scripts = scope;
            }
            Function draw = (Function) requireNonNull(scripts.get("figureAsSvg", scripts));
            String svg = Context.toString(draw.call(
                    context, scripts, scripts, new Object[] {Json.write(figure.thinned(MOST_POINTS)), WIDTH}));
            // Replace the characters that XML cannot hold, even escaped.
            return svg.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", "\uFFFD");
        }
    }

    private static void load(Context context, Scriptable scope, String file) {
        try (InputStream in =
                requireNonNull(Svg.class.getResourceAsStream("/META-INF/resources/chart/" + file), file)) {
            context.evaluateString(scope, new String(in.readAllBytes(), StandardCharsets.UTF_8), file, 1, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
