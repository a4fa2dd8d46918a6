"""Reading a student's own file of failure times: the right result, or a message saying why not."""
