"""What the workflow keeps."""
