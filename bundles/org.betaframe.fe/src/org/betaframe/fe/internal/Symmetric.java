package org.betaframe.fe.internal;

/** A symmetric matrix of three rows, or of two with zeros for the third. Its entries are fields, since the solver spends its time here. */
public final class Symmetric {
    public double xx;
    public double xy;
    public double yy;
    public double xz;
    public double yz;
    public double zz;

    /** From two or three whole rows. */
    public static Symmetric of(double[] rows) {
        Symmetric matrix = new Symmetric();
        matrix.xx = rows[0];
        matrix.xy = rows[1];
        matrix.yy = rows[rows.length == 4 ? 3 : 4];
        if (rows.length > 4) {
            matrix.xz = rows[2];
            matrix.yz = rows[5];
            matrix.zz = rows[8];
        }
        return matrix;
    }

    public void copy(Symmetric other) {
        xx = other.xx;
        xy = other.xy;
        yy = other.yy;
        xz = other.xz;
        yz = other.yz;
        zz = other.zz;
    }

    public void setSum(Symmetric base, double factor, Symmetric added, boolean hasThird) {
        xx = base.xx + factor * added.xx;
        xy = base.xy + factor * added.xy;
        yy = base.yy + factor * added.yy;
        if (hasThird) {
            xz = base.xz + factor * added.xz;
            yz = base.yz + factor * added.yz;
            zz = base.zz + factor * added.zz;
        }
    }

    /** By elimination, which stays accurate for a section that has almost no stiffness left. A singular matrix gives values that are not finite. */
    public void invert(boolean hasThird) {
        double first = 1 / xx;
        double lean = xy * first;
        double second = 1 / (yy - lean * xy);
        xx = first + lean * lean * second;
        xy = -lean * second;
        yy = second;
        if (hasThird) {
            double coupling = yz - lean * xz;
            double onFirst = xz * first;
            double onSecond = coupling * second;
            double back = lean * onSecond - onFirst;
            zz = 1 / (zz - onFirst * xz - onSecond * coupling);
            xz = back * zz;
            yz = -onSecond * zz;
            xx += back * xz;
            xy += back * yz;
            yy -= onSecond * yz;
        }
    }

    /** vᵀ M v. */
    public double work(double x, double y, double z) {
        return x * (xx * x + 2 * (xy * y + xz * z)) + y * (yy * y + 2 * yz * z) + z * zz * z;
    }

    /** @param margin the part of its diagonal entry that each pivot must keep */
    public boolean isPositiveDefinite(boolean hasThird, double margin) {
        double second = yy - xy * xy / xx;
        double coupling = yz - xy * xz / xx;
        return xx > 0
                && second > margin * Math.abs(yy)
                && (!hasThird || zz - xz * xz / xx - coupling * coupling / second > margin * Math.abs(zz));
    }
}
