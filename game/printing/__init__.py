"""Printed pages, as PDF. ReportLab is slow to import, so import these modules only when printing."""
