"""Cards, chips and the table's fittings, drawn at their true size. The surfaces are cached: never draw on them."""
