"""ROS 2 and ROS 1 bags.

rosbags turns bytes into messages and writes bags. The containers are walked here, because its
readers refuse a file that was cut off, and hold a ROS 1 bag's whole index in memory.
"""
