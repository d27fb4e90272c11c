"""The node, the simulated plant and the demo. Only this package imports rclpy."""
