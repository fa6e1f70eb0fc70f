"""Deal, Play, lessons, drills and exams, and what a trainee's answers add up to. No pygame and no storage."""
