"""The paper's observer and the window tests, as one matrix that multiplies the last samples."""
