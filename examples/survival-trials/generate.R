# Makes trials.csv, which is MADE UP. Run it from this folder: Rscript generate.R
set.seed(2)
weeks <- rep(c(2, 4, 8, 16, 26, 40), each = 3)
deployed <- sample(seq(300, 500, by = 25), length(weeks), replace = TRUE)

# The true curve is the asymptotic one with p_max = 0.1, c = 35 and t0 = 0.02.
survival <- 0.1 - 1 / (35 * (weeks * 7 / 365.25 - 0.02) + 1 / 0.1)

# Each batch has its own survival about the curve, as batches from different spawnings and tanks do.
steadiness <- 300
own <- rbeta(length(weeks), steadiness * survival, steadiness * (1 - survival))
trials <- data.frame(batch = sprintf("B%02d", seq_along(weeks)), growth_time_weeks = weeks, deployed, survived = rbinom(length(weeks), deployed, own))

file <- file("trials.csv", "w")
writeLines("# MADE-UP data: see README.md", file)
write.csv(trials, file, row.names = FALSE, quote = FALSE)
close(file)
