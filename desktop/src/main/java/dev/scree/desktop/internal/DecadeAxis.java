package dev.scree.desktop.internal;

import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.LogTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis whose ticks fall on 1, 2 and 5 times a power of ten. */
final class DecadeAxis extends LogAxis {
    private static final long serialVersionUID = 1;

    private final DecimalFormat format = new DecimalFormat("#,##0.####", DecimalFormatSymbols.getInstance(Locale.ROOT));

    DecadeAxis(String label) {
        super(label);
    }

    @Override
    public List<LogTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<LogTick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(getLowerBound()));
                Math.pow(10, power) < getUpperBound();
                power++) {
            for (int digit : getUpperBound() > 500 * getLowerBound() ? new int[] {1} : new int[] {1, 2, 5}) {
                double value = digit * Math.pow(10, power);
                if (getRange().contains(value)) {
                    ticks.add(new LogTick(
                            TickType.MAJOR,
                            value,
                            new AttributedString(format.format(value), Map.of(TextAttribute.FONT, getTickLabelFont())),
                            anchor));
                }
            }
        }
        return ticks;
    }
}
