# Makes trials.csv, which is MADE UP. Run it from this folder: Rscript generate.R
set.seed(8)
months <- rep(c(1, 2, 4, 6, 9), each = 4)
deployed <- sample(seq(300, 500, by = 25), length(months), replace = TRUE)

# The true curve is the asymptotic one with p_max = 0.1, c = 25 and t0 = 0.
survival <- 0.1 - 1 / (25 * months / 12 + 1 / 0.1)

# Each batch has its own survival about the curve, as batches from different spawnings and tanks do.
steadiness <- 200
own <- rbeta(length(months), steadiness * survival, steadiness * (1 - survival))
trials <- data.frame(batch = sprintf("B%02d", seq_along(months)), growth_time_months = months, deployed, survived = rbinom(length(months), deployed, own))

file <- file("trials.csv", "w")
writeLines("# MADE-UP data: see README.md", file)
write.csv(trials, file, row.names = FALSE, quote = FALSE)
close(file)
