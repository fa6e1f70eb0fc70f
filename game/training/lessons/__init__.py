"""The lesson for a table: short parts that teach each of its duties and wagers, and then a whole round."""
