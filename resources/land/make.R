#!/usr/bin/Rscript
# Makes countries.txt.gz in the present folder. It needs Debian's r-cran-rnaturalearthdata.
#
# The outlines are Natural Earth's countries at 1:50 million, which are in the public domain.
# Each line is one outline, as steps east and north from 0, 0, in hundredths of a degree.

library(sp)
file <- gzfile("countries.txt.gz", "w", compression = 9)
for (country in rnaturalearthdata::countries50@polygons) {
    for (ring in country@Polygons) {
        steps <- diff(rbind(c(0, 0), round(100 * ring@coords)))
        steps <- steps[steps[, 1] != 0 | steps[, 2] != 0, , drop = FALSE]
        # A hole is another country, which has an outline of its own.
        if (!ring@hole && nrow(steps) > 3) {
            writeLines(paste(t(steps), collapse = " "), file)
        }
    }
}
close(file)
