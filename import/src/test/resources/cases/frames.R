# Writes frame.rds and frame-version-2.rds. They are not packed, so that damage reaches the reader.
ids <- c("1785610110366674965", "1785610362024931361", "1785611368657899559")
frame <- data.frame(
  tweet_id = bit64::as.integer64(ids),
  user_id = as.character(1001:1003),
  created_at = as.POSIXct("2024-05-01 12:00:00", tz = "Europe/Berlin") + c(0, 60, 300),
  retweet_of = factor(c(NA, ids[1], NA)),
  text = c("Keep it", NA, iconv("caf\u00e9", "UTF-8", "latin1")),
  row = 1:3,
  day = as.Date("2024-05-01"),
  seen = c(TRUE, FALSE, NA)
)
frame$hashtags <- list(c("F\u00e4hre", "Pier"), NA, character(0))
frame$poster <- data.frame(handle = c("ann", "bob", "cy"), followers = c(900, 50, NA))
attr(frame, "notes") <- new.env(parent = emptyenv())
saveRDS(frame, "frame.rds", compress = FALSE)
saveRDS(frame, "frame-version-2.rds", version = 2, compress = FALSE)
