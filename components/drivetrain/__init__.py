"""What joins the parts of a drive train."""
