"""Deal: the trainee does the dealer's duties, and each is marked."""
